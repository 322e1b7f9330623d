import { route } from '@/protocols/rest/pipeline';
import { everythingExport } from '@/protocols/rest/resources/export';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(everythingExport);
