import type { Soul, SoulVersion } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Code, Fold } from '../ui/code.tsx';
import { FormDialog, useDialog } from '../ui/dialog.tsx';
import { Listed } from '../ui/states.tsx';
import { TextDiff } from '../ui/text-diff.tsx';
import { Time } from '../ui/time.tsx';
import { SOURCES } from './sources.ts';

const OPEN_AT_FIRST = 3;

export function Versions({
  soul,
  project,
}: {
  soul: Soul;
  project: string | undefined;
}): ReactNode {
  const versions = usePages('listSoulVersions', { name: soul.name, project, limit: 20 });
  const { administer } = useRights();
  const [dialog, open] = useDialog();
  const restore = ({ version, yaml }: SoulVersion): void =>
    open((close) => (
      <FormDialog
        title={`Restore version ${version}?`}
        about="Its text is saved as a new version, and no version is lost."
        action="Restore"
        done={`Version ${version} is restored.`}
        onClose={close}
        submit={(_, options) =>
          api.saveSoul({ yaml, project: soul.project_id ?? undefined }, options)
        }
      />
    ));

  return (
    <div className="space-y-3">
      <Listed query={versions} empty={null}>
        {(items) =>
          items.map((one, index) => (
            <Fold
              key={one.version}
              open={index < OPEN_AT_FIRST}
              className="card overflow-hidden"
              summary={
                <>
                  <span className="shrink-0 font-medium">Version {one.version}</span>
                  {index === 0 && <Badge tone="good">Current</Badge>}
                  <span className="min-w-0 flex-1 truncate text-muted">
                    {SOURCES[one.source]} · {one.created_by}
                  </span>
                  <span className="text-muted">
                    <Time at={one.created_at} />
                  </span>
                </>
              }
            >
              <Changes version={one} before={items[index + 1]} />
              {administer && index > 0 && (
                <div className="border-t p-2 text-right">
                  <Button onClick={() => restore(one)}>Restore this version</Button>
                </div>
              )}
            </Fold>
          ))
        }
      </Listed>
      {dialog}
    </div>
  );
}

function Changes({
  version,
  before,
}: {
  version: SoulVersion;
  before: SoulVersion | undefined;
}): ReactNode {
  if (!before)
    return (
      <div className="border-t p-3">
        <Code>{version.yaml}</Code>
      </div>
    );
  return (
    <div className="border-t">
      <TextDiff
        before={before.yaml}
        after={version.yaml}
        label={`Changes in version ${version.version}`}
      />
    </div>
  );
}
