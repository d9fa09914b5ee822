import type { Plugin } from '@rookery/client';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Input, Select } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';
import { Choice } from './choice.tsx';
import { wasUploaded } from './plugin-words.ts';

// The server's refusals name the CLI's options, so each checkbox says which one it is.

interface Source {
  isUpload: boolean;
  file?: File;
}

async function archiveOf({ file }: Source): Promise<{ name: string; content: Uint8Array }> {
  if (!file) throw new Error('Choose an archive.');
  return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
}

interface SourceProps {
  source: Source;
  onChange: (source: Source) => void;
  /** The fields for what the server downloads. */
  children: ReactNode;
}

function SourceFields({ source: { isUpload }, onChange, children }: SourceProps): ReactNode {
  return (
    <>
      <Notice tone="warn">
        A plugin is trusted code. It runs outside the sandbox, and can read and change all that
        Rookery can. Install only what you trust.
      </Notice>
      <Field label="From">
        <Select
          value={isUpload ? 'upload' : 'spec'}
          onChange={({ target }) => onChange({ isUpload: target.value === 'upload' })}
          options={[
            ['spec', 'A package or an address'],
            ['upload', 'An archive that I upload'],
          ]}
        />
      </Field>
      {isUpload ? (
        <Field key="upload" label="Archive" hint="ZIP, tar or tar.gz.">
          <Input
            type="file"
            required
            className="file:mr-3 file:font-medium file:text-accent"
            onChange={({ target }) => onChange({ isUpload, file: target.files?.[0] })}
          />
        </Field>
      ) : (
        children
      )}
    </>
  );
}

function UnsafeChoice(): ReactNode {
  return (
    <Choice name="allow_unsafe" label="Go on despite dangerous code">
      Only after reading what the scan found. As <code>--dangerously-force-unsafe-install</code>.
    </Choice>
  );
}

export function InstallDialog({ onClose }: Closable): ReactNode {
  const navigate = useNavigate();
  const [source, setSource] = useState<Source>({ isUpload: false });
  return (
    <FormDialog
      title="Install a plugin"
      about="If any step fails, nothing changes."
      action="Install"
      done="The plugin is installed."
      onClose={onClose}
      submit={async (values, options) => {
        const choices = {
          enable: values.has('enable'),
          force: values.has('force'),
          allow_unsafe: values.has('allow_unsafe'),
        };
        if (source.isUpload)
          return api.uploadPlugin({ ...(await archiveOf(source)), ...choices }, options);
        const wanted = { spec: values.text('spec'), marketplace: values.optional('marketplace') };
        return api.installPlugin({ ...wanted, ...choices }, options);
      }}
      then={({ id }) => navigate({ to: '/plugins/$id', params: { id } })}
    >
      <SourceFields source={source} onChange={setSource}>
        <Field
          label="Package or address"
          hint="An npm package, a git address, or the address of a tarball."
        >
          <Input name="spec" required maxLength={4096} placeholder="@acme/plugin@1.2.3" />
        </Field>
        <Field
          label="Marketplace"
          hint="Optional: its git address or path. The package is then a name in it."
        >
          <Input name="marketplace" maxLength={4096} />
        </Field>
      </SourceFields>
      <Choice name="enable" label="Enable it" checked>
        Without, as with <code>--no-enable</code>, none of its code runs, and you can configure it
        first.
      </Choice>
      <Choice name="force" label="Replace a plugin of the same id">
        Its settings stay. As <code>--force</code>.
      </Choice>
      <UnsafeChoice />
    </FormDialog>
  );
}

export function UpdateDialog({ plugin, onClose }: Closable & { plugin: Plugin }): ReactNode {
  const { id } = plugin;
  const isUpload = wasUploaded(plugin);
  const [source, setSource] = useState<Source>({ isUpload });
  return (
    <FormDialog
      title={`Update ${id}`}
      about="It keeps its settings. If the new version fails, the old one stays."
      action="Update"
      done="The plugin is updated."
      onClose={onClose}
      submit={async (values, options) => {
        const choices = { force: values.has('force'), allow_unsafe: values.has('allow_unsafe') };
        return source.isUpload
          ? api.uploadPlugin({ ...(await archiveOf(source)), replaces: id, ...choices }, options)
          : api.updatePlugin({ id, spec: values.optional('spec'), ...choices }, options);
      }}
    >
      <SourceFields source={source} onChange={setSource}>
        <Field
          label="Package or address"
          hint={!isUpload && 'Empty, the same one is asked for again.'}
        >
          <Input
            name="spec"
            required={isUpload}
            maxLength={4096}
            placeholder={isUpload ? undefined : plugin.source?.spec}
          />
        </Field>
      </SourceFields>
      <Choice name="force" label="Go on although it needs other settings">
        It does not run until you have given them.
      </Choice>
      <UnsafeChoice />
    </FormDialog>
  );
}
