import * as lucide from 'lucide';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pathOf } from '@/components/ui/icon-path';

test('strokes are joined without moving each other', () => {
  const shape: lucide.IconNode = [
    ['line', { x1: '1', y1: '2', x2: '3', y2: '4' }],
    ['path', { d: 'm5 5 1 1' }],
    ['circle', { cx: '12', cy: '12', r: '2' }],
  ];
  expect(pathOf(shape)).toBe('M1 2 3 4M0 0m5 5 1 1M10 12a2 2 0 0 1 4 0 2 2 0 0 1 -4 0z');
});

test('every icon in use can be drawn', () => {
  const names = ['app', 'components']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => /import \{([^}]*)\} from 'lucide'/.exec(readFileSync(file, 'utf8'))?.[1]!.split(',') ?? [])
    .map((name) => name.trim().split(' ')[0]!)
    .filter((name) => name && name !== 'type');
  expect(names.length).toBeGreaterThan(100);
  for (const name of names) expect(pathOf(lucide[name]), name).toMatch(/^M[-\d\s.,a-df-z]+$/i);
});
