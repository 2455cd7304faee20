// @ts-check
// Usage: clients.js API-URL BOT-TOKEN APP-TOKEN SIGNING-SECRET USER
// Tries the local Slack with Slack's own clients. Then prints a port, and is a Bolt app until its input closes.
import assert from 'node:assert/strict';
import bolt from '@slack/bolt';
import { LogLevel, WebClient } from '@slack/web-api';

const [slackApiUrl, token, appToken, signingSecret, user] = process.argv.slice(2);
assert.equal(new URL(slackApiUrl).hostname, '127.0.0.1');
const logLevel = LogLevel.ERROR;
const web = new WebClient(token, { slackApiUrl, logLevel });

/** @type {(text: string) => import('@slack/types').PlainTextElement} */
const plain = (text) => ({ type: 'plain_text', text });

/** @type {(text: string) => {text: string, mrkdwn: false, parse: 'none', unfurl_links: false, unfurl_media: false}} */
const literal = (text) => ({ text, mrkdwn: false, parse: 'none', unfurl_links: false, unfurl_media: false });

/** @type {(call: Promise<unknown>, error: string) => Promise<void>} */
const fails = (call, error) => assert.rejects(call, (/** @type {{data: {error: string}}} */ fault) => fault.data.error === error);

// The first call meets a 429, which the client waits out.
assert.equal((await web.auth.test()).user, 'exercisebot');
await fails(new WebClient('xoxb-wrong', { slackApiUrl, logLevel }).auth.test(), 'invalid_auth');

const channel = (await web.conversations.create({ name: 'made', is_private: true })).channel?.id ?? '';
await fails(web.conversations.create({ name: 'made', is_private: true }), 'name_taken');
await web.conversations.invite({ channel, users: user });
await fails(web.conversations.invite({ channel, users: user }), 'already_in_channel');
assert.equal((await web.users.info({ user })).user?.profile?.real_name, 'Ana');

const metadata = { event_type: 'delivery', event_payload: { key: 'k' } };
const { ts = '' } = await web.chat.postMessage({ channel, metadata, ...literal('first') });
await web.chat.postMessage({ channel, ...literal('second') });
await web.chat.update({ channel, ts, ...literal('changed') });
await fails(web.chat.postMessage({ channel, ...literal('long'), blocks: [{ type: 'header', text: plain('x'.repeat(151)) }] }), 'invalid_blocks');

/** @type {unknown[]} */
const history = [];
for await (const page of web.paginate('conversations.history', { channel, limit: 1, include_all_metadata: true })) {
  const { messages = [] } = /** @type {import('@slack/web-api').ConversationsHistoryResponse} */ (page);
  history.push(...messages.map((message) => [message.text, message.metadata]));
}
assert.deepEqual(history, [['second', undefined], ['changed', metadata]]);
await web.filesUploadV2({ channel_id: channel, filename: 'plan.csv', file: Buffer.from('1,2,3') });

/** @type {(app: import('@slack/bolt').App) => import('@slack/bolt').App} */
const listening = (app) => {
  app.command('/exercise', ({ command, ack }) => ack({
    response_type: 'ephemeral',
    ...literal(command.text),
    blocks: [{ type: 'actions', elements: [{ type: 'button', action_id: 'open', text: plain('Open') }] }],
  }));
  app.action('open', async ({ body, client, ack }) => {
    const input = { type: 'input', block_id: 'why', label: plain('Reason'), element: { type: 'plain_text_input', action_id: 'why' } };
    const { trigger_id } = /** @type {import('@slack/bolt').BlockAction} */ (body);
    await client.views.open({ trigger_id, view: { type: 'modal', callback_id: 'form', title: plain('Form'), submit: plain('Send'), blocks: [input] } });
    await ack();
  });
  app.view('form', ({ view, ack }) => ack({ response_action: 'errors', errors: { why: `Not ${view.state.values.why.why.value}.` } }));
  app.event('app_mention', async ({ event, say }) => void await say(literal(event.text.replace(/<.*>/, 'heard'))));
  return app;
};

const shared = { token, logLevel, clientOptions: { slackApiUrl } };
const endpoints = ['/slack/events', '/slack/commands', '/slack/interactions'];
await listening(new bolt.App({ ...shared, appToken, socketMode: true })).start();
const server = await listening(new bolt.App({ ...shared, signingSecret, endpoints })).start({ port: 0, host: '127.0.0.1' });
console.log(/** @type {import('node:net').AddressInfo} */ (server.address()).port);
process.stdin.on('end', () => process.exit()).resume();
