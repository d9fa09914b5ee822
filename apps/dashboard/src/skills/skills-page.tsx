import type { SkillSummary } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { GraduationCap, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { KnowledgePage } from '../knowledge/knowledge-page.tsx';
import { useRankedSearch } from '../knowledge/ranked-search.ts';
import { Reach } from '../knowledge/reach.tsx';
import { Excerpt, Results, type Match } from '../knowledge/results.tsx';
import { SkippedFiles } from '../knowledge/skipped-files.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { SearchBox } from '../ui/fields.tsx';
import { count, unmasked } from '../ui/format.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Section } from '../ui/page.tsx';
import { Empty, Listed, More } from '../ui/states.tsx';
import { UploadDialog } from './upload-dialog.tsx';

export default function SkillsPage(): ReactNode {
  const { administer, seeTenant } = useRights();
  const [text, setText] = useParam('q');
  const listed = usePages('listSkills', { project: useProjectFilter() });
  const found = useRankedSearch('searchSkills', text, {});
  const skipped = usePages('listSkippedSkills', {}, { enabled: seeTenant });
  const [dialog, open] = useDialog();
  return (
    <KnowledgePage
      actions={
        administer && (
          <Button
            look="primary"
            icon={Upload}
            onClick={() => open((close) => <UploadDialog onClose={close} />)}
          >
            Upload skills
          </Button>
        )
      }
    >
      <div className="space-y-3">
        <SearchBox
          label="Search skills"
          value={text}
          onChange={setText}
          className="w-72 max-sm:w-full"
        />
        {text?.trim() ? (
          <Results query={found}>{(skills) => <SkillList skills={skills} />}</Results>
        ) : (
          <Listed
            query={listed}
            empty={
              <Empty icon={GraduationCap} title="No skills yet">
                A skill is a folder with a SKILL.md: instructions that an agent loads when it needs
                them.
              </Empty>
            }
          >
            {(skills) => <SkillList skills={skills} />}
          </Listed>
        )}
      </div>
      {skipped.data && skipped.data.length > 0 && (
        <Section title="Skipped in the server's folders">
          <SkippedFiles files={skipped.data} />
          <More pages={skipped} />
        </Section>
      )}
      {dialog}
    </KnowledgePage>
  );
}

function SkillList({ skills }: { skills: (SkillSummary | (SkillSummary & Match))[] }): ReactNode {
  return (
    <ul aria-label="Skills" className="card divide-y">
      {skills.map((skill) => (
        <li key={skill.id} className="space-y-0.5 px-3.5 py-2.5">
          <div className="flex items-center gap-2">
            <Link to="/knowledge/skills/$id" params={{ id: skill.id }} className={ROW_LINK}>
              {skill.name}
            </Link>
            <Badge>
              <span className="max-w-32 truncate">
                <Reach projectId={skill.project_id} />
              </span>
            </Badge>
            {skill.warnings.length > 0 && (
              <Badge tone="warn">{count(skill.warnings.length, 'warning')}</Badge>
            )}
          </div>
          {'excerpt' in skill ? (
            <Excerpt match={skill} />
          ) : (
            <p className="line-clamp-2 text-muted">{unmasked(skill.description)}</p>
          )}
        </li>
      ))}
    </ul>
  );
}
