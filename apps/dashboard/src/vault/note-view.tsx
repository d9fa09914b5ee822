import type { Note } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { useCallback, useEffect, useRef, type ReactNode } from 'react';
import { useParam } from '../data/search.ts';
import { Properties } from '../knowledge/properties.tsx';
import { bytes, unmasked } from '../ui/format.ts';
import { Markdown, type InwardLink } from '../ui/markdown.tsx';
import { Facts, Section, WithAside } from '../ui/page.tsx';
import { None, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { NoteLink } from './note-lists.tsx';
import { bodyOf, headingKey, targetOf } from './note-text.ts';

export function NoteView({ note }: { note: Note }): ReactNode {
  const { vault_id, tags, backlinks, warnings } = note;
  const tagLinks = tags.map((tag) => (
    <Link
      key={tag}
      to="/knowledge/vault/$id"
      params={{ id: vault_id }}
      search={{ tag }}
      className="link mr-2 inline-block min-h-6"
    >
      #{tag}
    </Link>
  ));
  return (
    <WithAside
      aside={
        <>
          <Facts
            facts={{
              Path: unmasked(note.path),
              Tags: tags.length > 0 && tagLinks,
              Changed: <Time at={note.updated_at} />,
              Size: bytes(note.size),
            }}
          />
          <Properties of={note.properties} without={['title', 'tags', 'tag']} />
          <Section title="Backlinks">
            {backlinks.length === 0 ? (
              <None>No note links here.</None>
            ) : (
              <ul aria-label="Backlinks">
                {backlinks.map(({ path, title }) => (
                  <li key={path}>
                    <NoteLink vault={vault_id} path={path} className="link block truncate py-0.5">
                      {title}
                    </NoteLink>
                  </li>
                ))}
              </ul>
            )}
          </Section>
        </>
      }
    >
      {warnings.length > 0 && <Notice tone="warn">{warnings.join('\n')}</Notice>}
      <Body note={note} />
    </WithAside>
  );
}

function Body({ note }: { note: Note }): ReactNode {
  const [heading] = useParam('heading');
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    // A search names a heading with those above it.
    const wanted = headingKey(heading ?? '');
    const all = [...(box.current?.querySelectorAll<HTMLElement>('[data-heading]') ?? [])];
    const keyOf = ({ dataset }: HTMLElement): string => headingKey(dataset.heading ?? '');
    const found =
      all.find((one) => keyOf(one) === wanted) ??
      all.findLast((one) => keyOf(one) && wanted.endsWith(keyOf(one)));
    if (wanted) found?.scrollIntoView();
  }, [heading]);

  const inward = useCallback(
    ({ kind, target: written, children }: InwardLink): ReactNode => {
      const target = targetOf(kind, written, note.path);
      if (!target) return children;
      const to = target.key ? note.links.find((link) => link.target === target.key)?.note : note;
      if (!to)
        return (
          <span title="No note has this name" className="text-muted underline decoration-dotted">
            {children}
          </span>
        );
      return (
        <NoteLink
          vault={note.vault_id}
          path={to.path}
          heading={target.heading}
          className="link text-accent"
        >
          {children}
        </NoteLink>
      );
    },
    [note],
  );
  const body = bodyOf(note.content, note.properties);
  const isManual = note.vault === 'rookery';
  if (!body.trim()) return <None>This note has no text.</None>;
  return (
    <article ref={box} className="card p-4 lg:p-6">
      <Markdown inward={inward} reflow={isManual} maxLength={isManual ? Infinity : undefined}>
        {body}
      </Markdown>
    </article>
  );
}
