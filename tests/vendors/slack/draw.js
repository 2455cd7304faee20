// @ts-check
// Usage: draw.js WIDTH FILE... Prints a page that shows these messages and views, as `simulate` writes them.
// The renderer is good for layout only: it does not escape as Slack does.
import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Message } from 'slack-blocks-to-jsx';

/** @type {(path: string) => string} */
const draw = (path) => {
  /** @type {{blocks: import('slack-blocks-to-jsx').Block[], title?: {text: string}, submit?: {text: string}}} */
  const { blocks, title, submit } = JSON.parse(readFileSync(path, 'utf8'));
  const message = createElement(Message, { blocks, name: 'ExerciseBot', logo: '', theme: 'light', withoutWrapper: true });
  return renderToStaticMarkup(createElement('article', null,
    createElement('h2', null, title?.text ?? 'ExerciseBot'), message, submit && createElement('footer', null, submit.text)));
};

const [width, ...files] = process.argv.slice(2);
const style = readFileSync(new URL('node_modules/slack-blocks-to-jsx/dist/style.css', import.meta.url), 'utf8');
console.log(`<!doctype html><meta charset="utf-8"><style>${style}
body { margin: 12px; columns: ${Number(width)}px; column-gap: 12px; background: #f4f4f4; font: 15px Lato, sans-serif }
article { break-inside: avoid; margin-bottom: 12px; padding: 12px 16px; border: 1px solid #ddd; border-radius: 8px; background: white }
article > h2 { margin: 0 0 6px; font-size: 15px }
article > footer { width: fit-content; margin: 8px 0 0 auto; padding: 8px 16px; border-radius: 4px; background: #007a5a; color: white }
</style>${files.map(draw).join('')}`);
