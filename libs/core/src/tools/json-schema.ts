import { runInNewContext } from 'node:vm';
import { clip, messageOf, RookeryError } from '@rookery/contracts';
import type { Options, ValidateFunction } from 'ajv';

type Schema = Record<string, unknown>;

/** A schema's patterns are a tenant's, and one such as (a+)+ would otherwise stall the worker. */
const CHECK_MS = 500;
const MAX_COMPILED = 200;

const compiled = new Map<string, ValidateFunction>();

async function newAjv(
  options = {},
): Promise<InstanceType<typeof import('ajv/dist/2020.js').Ajv2020>> {
  const { Ajv2020 } = await import('ajv/dist/2020.js');
  return new Ajv2020({
    strict: false,
    useDefaults: true,
    validateFormats: false,
    logger: false,
    ...options,
  });
}

/** Throws what is wrong with a schema. */
export async function compileSchema(
  { $schema, $async, ...schema }: Schema,
  options: Options = {},
): Promise<ValidateFunction> {
  const key = JSON.stringify([schema, options]);
  const validate = compiled.get(key) ?? (await newAjv(options)).compile(schema);
  if (compiled.size >= MAX_COMPILED) compiled.clear();
  compiled.set(key, validate);
  return validate;
}

/** Throws if the check does not end soon. */
export function passes(validate: ValidateFunction, value: unknown): boolean {
  return (
    runInNewContext('check()', { check: () => validate(value) }, { timeout: CHECK_MS }) === true
  );
}

/** Returns the arguments with their defaults. */
export async function checkArguments(
  schema: Schema,
  given: Schema,
  options?: Options,
): Promise<Schema> {
  const args = structuredClone(given);
  let problem: string | undefined;
  try {
    const validate = await compileSchema(schema, options);
    if (passes(validate, args)) return args;
    const { instancePath = '', message, params } = validate.errors?.[0] ?? {};
    const detail: unknown = params?.allowedValues ?? params?.additionalProperty;
    problem = `${instancePath.slice(1).replaceAll('/', '.') || 'The arguments'}: ${message}`;
    if (detail) problem += ` (${clip(JSON.stringify(detail), 500)})`;
  } catch (error) {
    problem = `The arguments could not be checked against the tool's schema: ${messageOf(error)}`;
  }
  throw new RookeryError('invalid_input', problem);
}

/** Providers want an object with properties, and refuse a choice of schemas at the top. */
export function forProviders({
  $schema,
  $id,
  anyOf,
  oneOf,
  allOf,
  not,
  enum: _,
  ...schema
}: Schema): Schema {
  const parts = [anyOf, oneOf, allOf].flatMap((list): unknown[] =>
    Array.isArray(list) ? list : [],
  );
  const properties = [...parts, schema].map((part) => (Object(part) as Schema).properties);
  return { ...schema, type: 'object', properties: Object.assign({}, ...properties) as Schema };
}

/** One broken schema would make a provider refuse every request, so it gives way to an open one. */
export async function soundSchemas(schemas: Schema[]): Promise<Schema[]> {
  const ajv = await newAjv();
  return schemas
    .map(forProviders)
    .map((schema) => (ajv.validateSchema(schema) === true ? schema : forProviders({})));
}
