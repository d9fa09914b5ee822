import { ApiError, type SkippedFile } from '@rookery/client';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useHomeProject, useProjectFilter, useRights } from '../data/me.ts';
import type { Output } from '../data/queries.ts';
import { SkippedFiles } from '../knowledge/skipped-files.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input } from '../ui/fields.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { count } from '../ui/format.ts';
import { Section } from '../ui/page.tsx';
import { ProjectSelect } from '../ui/pickers.tsx';
import { Notice } from '../ui/states.tsx';

type Uploaded = Output<'uploadSkills'>;

export function UploadDialog({ onClose }: Closable): ReactNode {
  const { seeTenant } = useRights();
  const [chosen, home] = [useProjectFilter(), useHomeProject()];
  const [file, setFile] = useState<File>();
  const [uploaded, setUploaded] = useState<Uploaded>();
  const [refused, setRefused] = useState<SkippedFile[]>([]);

  async function upload(values: Values): Promise<Uploaded> {
    setRefused([]);
    if (!file) throw new Error('Choose an archive.');
    const content = new Uint8Array(await file.arrayBuffer());
    try {
      return await api.uploadSkills({
        content,
        project: values.optional('project'),
        name: values.optional('name'),
      });
    } catch (error) {
      const details = error instanceof ApiError ? error.details : undefined;
      setRefused((details as Partial<Uploaded> | undefined)?.skipped ?? []);
      throw error;
    }
  }

  if (uploaded) {
    const { skills, skipped } = uploaded;
    const warnings = skills.flatMap(({ name, warnings }) =>
      warnings.map((one) => `${name}: ${one}`),
    );
    return (
      <Dialog
        title={`${count(skills.length, 'skill')} uploaded`}
        about={skills.map(({ name }) => name).join(', ')}
        onClose={onClose}
      >
        {warnings.length > 0 && <Notice tone="warn">{warnings.join('\n')}</Notice>}
        <Skipped files={skipped} />
        <div className="text-right">
          <Button autoFocus onClick={onClose}>
            Close
          </Button>
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog
      title="Upload skills"
      about="Agents follow a skill's instructions and may run its files. One of the same name is replaced."
      onClose={onClose}
    >
      <Form action="Upload" submit={upload} then={setUploaded} onCancel={onClose}>
        <Field label="Archive" hint="ZIP or tar, with a SKILL.md in each skill's folder.">
          <Input
            type="file"
            required
            className="file:mr-3 file:font-medium file:text-accent"
            onChange={({ target }) => setFile(target.files?.[0])}
          />
        </Field>
        <FieldRow>
          <Field label="Project">
            <ProjectSelect
              name="project"
              defaultValue={seeTenant ? chosen : home}
              none={seeTenant ? 'Every project' : undefined}
            />
          </Field>
          <Field label="Name" hint="Only for a skill that has none.">
            <Input name="name" maxLength={64} />
          </Field>
        </FieldRow>
        <Skipped files={refused} />
      </Form>
    </Dialog>
  );
}

function Skipped({ files }: { files: SkippedFile[] }): ReactNode {
  if (files.length === 0) return null;
  return (
    <Section title={`${count(files.length, 'file')} skipped`}>
      <SkippedFiles files={files} />
    </Section>
  );
}
