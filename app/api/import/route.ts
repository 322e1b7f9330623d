import { route } from '@/protocols/rest/pipeline';
import { imports } from '@/protocols/rest/resources/import';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(imports);
