import { invalidOption } from '@slotwise/core-protocol';
import { rule } from '@slotwise/pool';
import type { Plugin } from '../contract/plugin.ts';

export function checkPlugins(plugins: unknown, option: string): void {
  rule.satisfying('an array of plugins', Array.isArray)(plugins, option);
  const earlier = new Set<unknown>();
  for (const [index, plugin] of (plugins as Partial<Plugin>[]).entries()) {
    const at = `${option}[${index}]`;
    rule.object(plugin, at);
    rule.string(plugin.name, `${at}.name`);
    for (const hook of ['init', 'stop', 'before', 'after'] as const) {
      if (hook in plugin && plugin[hook] !== undefined) {
        rule.function(Reflect.get(plugin, hook), `${at}.${hook}`);
      }
    }
    const { name, requires = [] } = plugin;
    rule.satisfying('an array of names', Array.isArray)(requires, `${at}.requires`);
    if (earlier.has(name)) throw invalidOption(`Option "${option}" lists "${name}" twice.`);
    const missing = requires.find((required) => !earlier.has(required));
    if (missing !== undefined) {
      throw invalidOption(`Plugin "${name}" requires "${missing}" before it in "${option}".`);
    }
    earlier.add(name);
  }
}
