export { MissingPage as default } from '@/components/shell/outlet';
export { generateMetadata } from '@/app/not-found';
