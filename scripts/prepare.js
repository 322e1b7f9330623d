// npm runs this before it packs, and after it clones a git dependency: both need a build. It also runs it after an
// install in a checkout, which does not.
import { realpathSync } from 'node:fs';
import { build } from './setup.js';
import { isSameFolder, ROOT } from './steps.js';

const { npm_command: command = '', npm_config_local_prefix: project = ROOT } = process.env;
const isDependency = !isSameFolder(realpathSync(project), realpathSync(ROOT));

if (isDependency || ['pack', 'publish', 'exec'].includes(command)) build();
