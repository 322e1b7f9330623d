import { route } from '@/protocols/rest/pipeline';
import { labels } from '@/protocols/rest/resources/items';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(labels);
