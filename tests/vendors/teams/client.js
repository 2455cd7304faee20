// @ts-check
// Makes the bot's calls with Microsoft's own client, and verifies a signed activity with Microsoft's own code, to show that
// the local Teams speaks the real protocol. The one argument is JSON; so is what it prints.
const { ConnectorClient, TeamsConnectorClient, ChannelValidation } = require("botframework-connector");
const { JwtTokenExtractor } = require("botframework-connector/lib/auth/jwtTokenExtractor");

/**
 * @type {{serviceUrl: string, metadataUrl: string, token: string, inbound: string, unendorsed: string,
 *   appId: string, tenant: string, team: string, channel: string, person: string}}
 */
const given = JSON.parse(process.argv[2]);

const credentials = {
  /** @param {any} request @returns {Promise<any>} */
  async signRequest(request) {
    request.headers.set("Authorization", `Bearer ${given.token}`);
    return request;
  },
};

/** @param {string} text @returns {any} */
const message = (text) => ({ type: "message", text });

/** @param {string} token @returns {Promise<string | undefined>} */
async function addressIn(token) {
  const extractor = new JwtTokenExtractor(ChannelValidation.ToBotFromChannelTokenValidationParameters, given.metadataUrl, ["RS256"]);
  const identity = await extractor.getIdentityFromAuthHeader(`Bearer ${token}`, "msteams");
  return identity?.getClaimValue("serviceurl") ?? undefined;
}

/** @returns {Promise<void>} */
async function main() {
  const options = { baseUri: given.serviceUrl, noRetryPolicy: true };
  const { conversations } = new ConnectorClient(credentials, options);
  const { teams } = new TeamsConnectorClient(credentials, options);

  /** @type {any} */
  const inChannel = { isGroup: true, tenantId: given.tenant, channelData: { channel: { id: given.channel } }, activity: message("first") };
  const thread = await conversations.createConversation(inChannel);
  await conversations.sendToConversation(thread.id, message("in the thread"));
  await conversations.updateActivity(thread.id, thread.activityId, message("updated"));

  /** @type {any} */
  const personal = { bot: { id: `28:${given.appId}` }, members: [{ id: given.person }], channelData: { tenant: { id: given.tenant } } };
  await conversations.sendToConversation((await conversations.createConversation(personal)).id, message("personal"));

  /** @type {string[]} */
  const members = [];
  /** @type {string | undefined} */
  let continuationToken;
  do {
    const page = await conversations.getConversationPagedMembers(given.channel, { continuationToken });
    members.push(...page.members.map((member) => member.name));
    continuationToken = page.continuationToken;
  } while (continuationToken);

  console.log(JSON.stringify({
    members,
    channels: (await teams.fetchChannelList(given.team)).conversations?.map((channel) => channel.name ?? null),
    missing: await conversations.sendToConversation("19:gone@thread.tacv2", message("lost")).catch((fault) => `${fault.statusCode} ${fault.code}`),
    address: await addressIn(given.inbound),
    unendorsed: await addressIn(given.unendorsed).catch((fault) => fault.statusCode),
  }));
}

main();
