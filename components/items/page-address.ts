import { useSearchParams } from 'next/navigation';
import { pageNumber } from '@/rules/views/paging';

/** This page's address with another page number. */
export function usePageAddress(): { page: number; addressOf: (page: number) => string } {
  const query = useSearchParams();
  const kept = [...query].filter(([name]) => !['page', 'did', 'item'].includes(name));
  return {
    page: pageNumber(query.get('page')),
    addressOf: (page) => `?${new URLSearchParams([...kept, ['page', String(page)]])}`,
  };
}
