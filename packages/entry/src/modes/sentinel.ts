import { isIP } from 'node:net';
import { CLIENT_RULES, openClient, type Client, type ClientOptions } from '@slotwise/client';
import {
  addressList,
  checkOptions,
  Endpoint,
  expectMode,
  ownMapper,
  parseAddress,
  rule,
  SENTINEL_PORT,
  type Address,
  type AddressMapper,
} from '@slotwise/pool';
import { SentinelRouter, type SentinelSetup } from '@slotwise/sentinel';

/** `username`, `password`, `credentials` and `database` are the data nodes'. */
export interface SentinelOptions extends ClientOptions {
  /** One that answers is enough; the others are discovered. The default port is 26379. */
  sentinels: readonly Address[];
  /** The name that the sentinels monitor the primary under. */
  name: string;
  sentinelUsername?: string | undefined;
  sentinelPassword?: string | undefined;
  sentinelCredentials?: ClientOptions['credentials'] | undefined;
  /** The same as `tls` if left out. */
  sentinelTls?: ClientOptions['tls'] | undefined;
  /** Turns an address that a sentinel announces into one that this host can dial. */
  mapAddress?: AddressMapper | undefined;
}

const RULES = {
  sentinels: addressList,
  name: rule.string,
  sentinelUsername: rule.string,
  sentinelPassword: rule.string,
  sentinelCredentials: rule.function,
  sentinelTls: CLIENT_RULES.tls,
  mapAddress: rule.function,
  ...CLIENT_RULES,
};

function seedsOf(options: SentinelOptions): Endpoint[] {
  const { connectTimeout, socket, clientName, protocol, sentinelTls } = options;
  return options.sentinels.map((address, at) => {
    const parsed = parseAddress(address, `sentinels[${at}]`, SENTINEL_PORT);
    const own = {
      ...{ connectTimeout, socket, clientName, protocol },
      username: options.sentinelUsername,
      password: options.sentinelPassword,
      credentials: options.sentinelCredentials,
      tls: sentinelTls ?? (options.tls || undefined),
    };
    return new Endpoint({ ...parsed, database: undefined }, own, expectMode('sentinel'));
  });
}

export function createSentinelClient(options: SentinelOptions): Client {
  checkOptions(options, RULES);
  addressList(options.sentinels, 'sentinels');
  rule.string(options.name, 'name');
  const { name } = options;
  const mapAddress = ownMapper(options.mapAddress);
  const seeds = seedsOf(options);
  // Made now, so that options which contradict each other are refused at once.
  const template = new Endpoint(
    { location: seeds[0]!.location },
    { ...options, tls: options.tls ?? (!options.sentinelTls && seeds[0]!.usesTls) },
    expectMode('standalone'),
  );
  const dataEndpoint: SentinelSetup['dataEndpoint'] = (location, { host }, sentinel) =>
    template.sibling(location, isIP(host) ? sentinel.nameToVerify() : host);
  return openClient(
    options,
    (host) => new SentinelRouter(host, { seeds, name, mapAddress, dataEndpoint }),
  );
}
