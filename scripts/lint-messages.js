// ESLint rules that keep what people read in the catalogue. See docs/development.md.

/** @import { Rule } from 'eslint' */

const KEY = /^[A-Z]\w+(\.\w+)+$/;

/** Attributes and properties whose value is shown or spoken. */
const SHOWN =
  /^(aria-(label|description|valuetext|roledescription|placeholder)|alt|(\w+L|l)abel|(\w+T|t)itle|placeholder|description|hint|note|intro|footer|detail|button|message|error|done|children)$/;

/** Outside those, text is known by its look: a capitalised word, or three small ones in a row. */
const PROSE = /^\W*[A-Z][a-z]+(?![\w-]|\.\w)|(^|\s)[a-z]+,? [a-z]+,? [a-z]+([\s.]|$)/;

/** Names of products, and the names that browsers give to keys. */
const NOT_WORDS = /Ticklist|Postgres|^(Enter|Escape|Tab|Backspace|Delete|Home|End|Space|Control|Shift|Alt|Meta|Mod)$/;

/** Nodes that may give their child's value as their own. */
const PASSES_ON = /^(Conditional|Logical|TSAs|TSSatisfies)Expression$|^(JSXExpressionContainer|TemplateLiteral)$/;

/**
 * Where a literal ends up: the first ancestor that does more than pass it on, and the child that it came through.
 * ESLint's types know neither JSX nor TypeScript.
 * @param {any} node
 * @returns {[user: any, through: any]}
 */
function useOf(node) {
  const { parent } = node;
  const passes = (PASSES_ON.test(parent.type) && parent.test !== node) || parent.operator === '+';
  return passes ? useOf(parent) : [parent, node];
}

/** @param {any} node */
const textOf = (node) =>
  node.quasis?.map((/** @type {any} */ part) => part.value.cooked).join('§') ??
  (typeof node.value === 'string' ? node.value : '');

/** @param {any} node */
function isShown(node) {
  const [user, through] = useOf(node);
  if (user.type === 'JSXElement') return !/^(code|kbd|Kbd|pre|style)$/.test(user.openingElement.name.name);
  if (user.type === 'JSXFragment') return true;
  if (user.type === 'JSXAttribute') return SHOWN.test(user.name.name);
  if (user.type === 'Property') return user.value === through && SHOWN.test(user.key.name ?? user.key.value);
  if (user.type === 'AssignmentPattern') return SHOWN.test(user.left.name);
  return /^(toast|announce)$/.test(user.callee?.name) && user.arguments[0] === through;
}

/**
 * Compared, matched, styled or thrown at a developer.
 * @param {any} node
 */
function isCode(node) {
  const [user, through] = useOf(node);
  if (/^(BinaryExpression|SwitchCase|TSLiteralType|ExpressionStatement|Import\w+|Export\w+)$/.test(user.type))
    return true;
  if (user.property?.name === 'split') return true;
  if (user.type === 'JSXAttribute') return /^(className|rel|d)$/.test(user.name.name);
  if (user.type === 'JSXElement' || user.key === through) return true;
  const called = user.callee?.property?.name ?? user.callee?.name ?? '';
  return /^(clsx|Error|Response|includes|matches|closest|querySelector(All)?|split)$/.test(called);
}

/** @type {Rule.RuleModule} */
const noLiteral = {
  meta: { messages: { literal: 'Put this text in messages/en.json, and show it with t().' } },
  create(context) {
    /** @param {any} node */
    function check(node) {
      const text = textOf(node);
      if (KEY.test(text)) return;
      const stray = isShown(node)
        ? /\p{L}{2}/u.test(text.replace('Ticklist', ''))
        : PROSE.test(text.replace(NOT_WORDS, '')) && !isCode(node);
      if (stray) context.report({ node, messageId: 'literal' });
    }
    return { JSXText: check, Literal: check, TemplateLiteral: check };
  },
};

/** @type {Rule.RuleModule} */
const keyed = {
  meta: {
    messages: {
      refusal: 'A refusal takes a key of messages/en.json, or msg() with one.',
      early: 'This would be in one language for every request. Keep the key, and call t() where it is shown.',
    },
  },
  create: (context) => ({
    'Literal, TemplateLiteral'(/** @type {any} */ node) {
      const [user, through] = useOf(node);
      const refuses = /^(Refusal|Unmet|invalid)$/.test(user.callee?.name) && user.arguments[1] === through;
      if (refuses && !KEY.test(textOf(node))) context.report({ node, messageId: 'refusal' });
    },
    'CallExpression[callee.name=/^(t|rich|formatList|formatNumber|excerpt)$/]:not(:function *, PropertyDefinition[static=false] *)'(
      /** @type {any} */ node,
    ) {
      context.report({ node, messageId: 'early' });
    },
  }),
};

export default { rules: { 'no-literal': noLiteral, keyed } };
