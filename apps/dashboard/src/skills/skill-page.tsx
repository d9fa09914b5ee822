import type { Skill } from '@rookery/client';
import { useNavigate, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { removeForGood } from '../data/deleted.ts';
import { useApi } from '../data/queries.ts';
import { Properties } from '../knowledge/properties.tsx';
import { Reach, useMayChange } from '../knowledge/reach.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Code, Fold } from '../ui/code.tsx';
import { FormDialog, useDialog } from '../ui/dialog.tsx';
import { bytes, unmasked } from '../ui/format.ts';
import { Markdown } from '../ui/markdown.tsx';
import { Facts, Page, Section, WithAside } from '../ui/page.tsx';
import { Loaded, None, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';

export default function SkillPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const navigate = useNavigate();
  const query = useApi('getSkill', { id });
  const known = query.data;
  const mayChange = useMayChange('administer');
  const [dialog, open] = useDialog();
  const remove = (skill: Skill): void =>
    open((close) => (
      <FormDialog
        title={`Delete ${skill.name}?`}
        about="No agent can load it or its files afterwards."
        action="Delete"
        look="danger"
        done="The skill is deleted."
        onClose={close}
        submit={() => removeForGood(skill.id, () => api.deleteSkill({ id: skill.id }))}
        then={() => navigate({ to: '/knowledge/skills' })}
      />
    ));
  return (
    <Page
      title={known?.name ?? 'Skill'}
      parent={{ to: '/knowledge/skills', label: 'Skills' }}
      actions={
        known &&
        !known.file &&
        mayChange(known) && <Button onClick={() => remove(known)}>Delete</Button>
      }
    >
      <Loaded query={query}>{(skill) => <Details skill={skill} />}</Loaded>
      {dialog}
    </Page>
  );
}

function Details({ skill }: { skill: Skill }): ReactNode {
  const { file, warnings, body } = skill;
  return (
    <WithAside
      aside={
        <>
          <Facts
            facts={{
              'Seen by': <Reach projectId={skill.project_id} />,
              'Read from': file,
              'Uploaded by': !file && skill.created_by,
              Changed: <Time at={skill.updated_at} />,
            }}
          />
          <Properties of={skill.properties} without={['name', 'description']} />
          <Section title="Files">
            <Files skill={skill} />
          </Section>
        </>
      }
    >
      {warnings.length > 0 && <Notice tone="warn">{warnings.join('\n')}</Notice>}
      <Section title="When it is used">
        <p className="text-base">{unmasked(skill.description)}</p>
      </Section>
      <Section title="Instructions">
        <div className="card p-4">
          <Markdown reflow>{body}</Markdown>
        </div>
        <Fold summary={<span className="text-muted">As the agent reads them</span>}>
          <Code whole>{body}</Code>
        </Fold>
      </Section>
    </WithAside>
  );
}

function Files({ skill: { id, files } }: { skill: Skill }): ReactNode {
  if (files.length === 0) return <None>It has no files.</None>;
  return (
    <ul aria-label="Files" className="card divide-y">
      {files.map(({ path, size, executable }) => (
        <li key={path} className="flex items-center gap-2 px-3 py-1.5">
          <a
            download
            href={`/api/skills/${[id, 'files', ...path.split('/')].map(encodeURIComponent).join('/')}`}
            className="link min-w-0 flex-1 py-0.5 wrap-anywhere"
          >
            {unmasked(path)}
          </a>
          {executable && <Badge>Executable</Badge>}
          <span className="text-xs whitespace-nowrap text-muted">{bytes(size)}</span>
        </li>
      ))}
    </ul>
  );
}
