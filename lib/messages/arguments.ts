// Written by `npm run messages`, from messages/en.json.
import type { ReactElement as Tag } from 'react';
import type { FilledMessage } from './index';

/** Several messages are said one after the other. */
type Value = string | number | FilledMessage | FilledMessage[];
type Choice = string | number;

export interface MessageArguments {
  'Fault.adviceWithCode': { code: Value };
  'Site.title': { page: Value };
}

export interface RichArguments {
}
