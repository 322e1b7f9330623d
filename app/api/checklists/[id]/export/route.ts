import { route } from '@/protocols/rest/pipeline';
import { checklistExport } from '@/protocols/rest/resources/export';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(checklistExport);
