import type { ReactNode } from 'react';
import { queries } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { Form, type FormProps } from '../ui/form.tsx';

/** A form that the owner saves, and an admin only reads. `then` runs once the page has what was stored. */
export function OwnersForm<Result>({ submit, children, ...form }: FormProps<Result>): ReactNode {
  const { managePlugins } = useRights();
  const save: typeof submit = async (...given) => {
    const result = await submit(...given);
    await Promise.all(
      ['listPlugins', 'getPluginSettings'].map((name) =>
        queries.invalidateQueries({ queryKey: [name] }),
      ),
    );
    return result;
  };
  return (
    <div className="card p-3.5">
      {managePlugins ? (
        <Form {...form} submit={save}>
          {children}
        </Form>
      ) : (
        <fieldset disabled className="min-w-0 space-y-4">
          {children}
          <p className="text-muted">Only the owner changes this.</p>
        </fieldset>
      )}
    </div>
  );
}
