export { Missing as default } from '@/components/ui/missing';
export { generateMetadata } from '@/app/not-found';
