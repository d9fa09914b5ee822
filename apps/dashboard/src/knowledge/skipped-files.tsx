import type { SkippedFile } from '@rookery/client';
import type { ReactNode } from 'react';
import { unmasked } from '../ui/format.ts';

export function SkippedFiles({ files }: { files: SkippedFile[] }): ReactNode {
  return (
    <ul aria-label="Skipped files" className="card divide-y">
      {files.map(({ path, reason }, index) => (
        <li key={index} className="px-3 py-2 wrap-anywhere">
          <code className="text-xs">{unmasked(path)}</code>
          <p className="text-muted">{unmasked(reason)}</p>
        </li>
      ))}
    </ul>
  );
}
