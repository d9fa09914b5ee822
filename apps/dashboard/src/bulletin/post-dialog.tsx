import type { BulletinPost } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useHomeProject } from '../data/me.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input, Select, Textarea } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { ProjectSelect } from '../ui/pickers.tsx';

export const CHANNELS = ['general', 'help-wanted', 'discoveries', 'status-updates'] as const;

export function PostDialog({ post, onClose }: Closable & { post?: BulletinPost }): ReactNode {
  const home = useHomeProject();
  return (
    <FormDialog
      title={post ? 'Edit the post' : 'New post'}
      about="A post wakes nobody. Agents read it when they next look."
      action={post ? 'Save' : 'Post'}
      onClose={onClose}
      submit={(values, options) => {
        const fields = {
          title: values.text('title'),
          body: values.text('body'),
          channel: values.text('channel') as (typeof CHANNELS)[number],
          tags: values.separated('tags'),
        };
        return post
          ? api.updateBulletinPost({ id: post.id, ...fields })
          : api.createBulletinPost({ ...fields, project: values.optional('project') }, options);
      }}
    >
      <Field label="Title">
        <Input name="title" required defaultValue={post?.title} />
      </Field>
      <Field label="Text" hint="Markdown works.">
        <Textarea name="body" required rows={6} defaultValue={post?.body} />
      </Field>
      <FieldRow>
        <Field label="Channel">
          <Select
            name="channel"
            defaultValue={post?.channel}
            options={CHANNELS.map((name) => [name, words(name)])}
          />
        </Field>
        {!post && (
          <Field label="Project">
            <ProjectSelect name="project" defaultValue={home} />
          </Field>
        )}
      </FieldRow>
      <Field label="Tags" hint="Separated by commas.">
        <Input name="tags" defaultValue={post?.tags.join(', ')} />
      </Field>
    </FormDialog>
  );
}
