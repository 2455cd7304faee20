// @ts-check
// node check.js cards SCHEMA FILE | manifest FILE. Prints the faults found, as a JSON list.
const fs = require("node:fs");
const path = require("node:path");

/** @param {string} file @returns {any} */
const read = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

/** @param {import("ajv").ValidateFunction} validate @returns {string[]} */
const schemaFaults = (validate) => (validate.errors ?? []).slice(0, 3).map((error) => `schema: ${error.instancePath} ${error.message}`);

/**
 * The card without what Teams adds to the format, which neither the schema nor the parser knows.
 * @param {object} card
 * @returns {object}
 */
const standard = (card) =>
  JSON.parse(JSON.stringify(card), (key, value) => (key === "msteams" || key === "choices.data" ? undefined : value));

/** @param {string} schemaFile @param {string} cardsFile @returns {string[]} */
function checkCards(schemaFile, cardsFile) {
  const { Ajv } = require("ajv");
  const sdk = require("adaptivecards/dist/adaptivecards.js");
  const { id, $schema, ...schema } = read(schemaFile);
  const validate = new Ajv({ strict: false, validateFormats: false, inlineRefs: false, code: { optimize: false } }).compile(schema);
  return /** @type {object[]} */ (read(cardsFile)).flatMap((original, index) => {
    const json = standard(original);
    const faults = validate(json) ? [] : schemaFaults(validate);
    const context = new sdk.SerializationContext(sdk.Versions.v1_5);
    const card = new sdk.AdaptiveCard();
    card.hostConfig = new sdk.HostConfig({ actions: { maxActions: 6 } });
    card.parse(json, context);
    for (let event = 0; event < context.eventCount; event++) {
      faults.push(`parser: ${context.getEventAt(event).message}`);
    }
    for (const { source, message } of card.validateProperties().validationEvents) {
      // A people picker has no choices of its own.
      if (!(source?.id?.startsWith("people_") && message.includes("at least one choice"))) {
        faults.push(`parser: ${message}`);
      }
    }
    return faults.map((fault) => `card ${index}: ${fault}`);
  });
}

/** @param {string} file @returns {string[]} */
function checkManifest(file) {
  const { default: Ajv } = require("ajv-draft-04");
  const manifest = read(file);
  const schemas = path.join(__dirname, "node_modules/@microsoft/app-manifest/build/json-schemas/teams");
  const schema = read(path.join(schemas, `v${manifest.manifestVersion}`, "MicrosoftTeams.schema.json"));
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
  return validate(manifest) ? [] : schemaFaults(validate);
}

const [kind, first, second] = process.argv.slice(2);
console.log(JSON.stringify(kind === "cards" ? checkCards(first, second) : checkManifest(first)));
