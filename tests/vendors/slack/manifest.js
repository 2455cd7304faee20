// @ts-check
// Usage: manifest.js SCHEMA MANIFEST... Prints a line for each: "valid", or its faults.
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';

/** @type {(path: string) => object} */
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

const [schema, ...manifests] = process.argv.slice(2);
const validate = new Ajv({ strict: false, logger: false, unicodeRegExp: false }).compile(read(schema));
for (const manifest of manifests) {
  console.log(validate(read(manifest)) ? 'valid' : JSON.stringify(validate.errors));
}
