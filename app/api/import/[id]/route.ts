import { route } from '@/protocols/rest/pipeline';
import { pastImport } from '@/protocols/rest/resources/import';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(pastImport);
