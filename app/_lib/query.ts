import { parseId } from '@/rules/refs';

export interface QueryProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

const MAX_PAGE = 100_000;

export async function queryValue({ searchParams }: QueryProps, name: string): Promise<string | undefined> {
  return [(await searchParams)[name]].flat()[0];
}

/** `?page=`, counted from 1. */
export async function pageNumber(props: QueryProps): Promise<number> {
  return Math.min(parseId((await queryValue(props, 'page')) ?? '') || 1, MAX_PAGE);
}
