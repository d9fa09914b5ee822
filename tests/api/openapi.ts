import { OPERATIONS } from '@rookery/core';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import type { Json } from '../kit/scripted-model/index.ts';
import type { sharedRookery, Tenant } from '../kit/tenant.ts';
import { requestFor } from './calls.ts';
import { routeCases } from './cases.ts';
import { mark, watch } from './watch.ts';
import { populate } from './world.ts';

/** The document's operations by their ids, with every reference resolved. */
async function describedBy({ http }: Tenant): Promise<Record<string, Json>> {
  const validator = new Validator();
  expect(await validator.validate((await http('GET /api/openapi.json')).body)).toEqual({
    valid: true,
  });
  const operations = Object.entries<Json>(validator.resolveRefs().paths as Json).flatMap(
    ([path, methods]) =>
      Object.entries<Json>(methods).map(([method, operation]) => [
        operation.operationId,
        { ...operation, route: `${method.toUpperCase()} ${path}` },
      ]),
  );
  return Object.fromEntries(operations);
}

/** The model must `obey`. */
export function openApiTests(newTenant: ReturnType<typeof sharedRookery>): void {
  test('is valid, and lists every route with all its fields', async () => {
    const described = await describedBy(await newTenant());

    for (const { name, route, input, bytes } of OPERATIONS.filter(({ route }) => route)) {
      const { parameters, requestBody, ...operation } = described[name];
      const fields = [
        ...parameters.filter((one: Json) => one.in !== 'header').map((one: Json) => one.name),
        ...Object.keys(requestBody?.content['application/json']?.schema.properties ?? {}),
        ...(bytes === 'request' ? ['content'] : []),
      ];
      expect(operation.route).toBe(route!.replace(' ', ' /api').replace(/[:*](\w+)/g, '{$1}'));
      expect(fields.sort()).toEqual(Object.keys(input.shape).sort());
    }
    expect(described.stream_events.route).toBe('GET /api/activity/stream');
  });

  test('describes real requests, answers, errors and events', async () => {
    const tenant = await newTenant();
    const described = await describedBy(tenant);
    const stream = await watch(tenant.api, { deltas: true });
    const admin = await tenant.person({ role: 'admin' });
    const program = await tenant.person({ role: 'agent' });
    const ajv = formats.default(new Ajv2020({ strictTypes: false }));
    const faults: string[] = [];
    const check = (what: string, { content }: Json, value: unknown) => {
      const { schema } = Object.values<Json>(content)[0];
      if (!ajv.validate(schema, value)) faults.push(`${what}: ${ajv.errorsText()}`);
    };

    for (const { name, input, least } of routeCases(await populate(tenant))) {
      const { requestBody, responses } = described[name];
      const [target, sent] = requestFor(name, input);
      // Only its owner can share a private memory.
      const usual = name === 'share_memory' ? tenant.token : admin.token;
      const token =
        { 'first owner': tenant.rookery.token, 'agent token': program.token }[least] ?? usual;
      const { status, body } = await tenant.http(target, sent, {
        authorization: `Bearer ${token}`,
      });
      const wire = sent instanceof Uint8Array ? Buffer.from(sent).toString('latin1') : sent;
      if (requestBody) check(`the body for ${name}`, requestBody, wire);
      expect({ name, statuses: Object.keys(responses) }).toMatchObject({
        statuses: expect.arrayContaining([String(status)]),
      });
      check(`the answer of ${name}`, responses[status], body);
    }
    check(
      'an error',
      described.get_me.responses.default,
      (await tenant.http('POST /api/tasks')).body,
    );
    const events = await stream.upTo(await mark(tenant.api));
    for (const event of events) check(event.type, described.stream_events.responses[200], event);

    expect(faults).toEqual([]);
  });
}
