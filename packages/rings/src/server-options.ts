import {
  checkOptions,
  CONNECTION_RULES,
  isRecord,
  parseAddress,
  rule,
  type Address,
  type Rule,
} from '@slotwise/pool';

/** Checks a server that is given as an address, or as options with a `url`. */
export function readServer<Options extends { url: Address }>(
  given: Address | Options,
  option: string,
  rules: Record<string, Rule>,
) {
  const isOptions = isRecord(given) && !('host' in given);
  const options = (isOptions ? given : { url: given }) as Options;
  checkOptions(options, { url: rule.any, ...rules, ...CONNECTION_RULES }, option);
  return { options, address: parseAddress(options.url, isOptions ? `${option}.url` : option) };
}
