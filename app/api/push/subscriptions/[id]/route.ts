import { route } from '@/protocols/rest/pipeline';
import { subscription } from '@/protocols/rest/resources/push';

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = route(subscription);
