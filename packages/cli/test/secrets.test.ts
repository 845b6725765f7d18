import { expect, test } from 'vitest';
import { isSensitive } from '../src/prompt/sensitive.ts';
import { hideCredentials } from '../src/secrets.ts';

test.each([
  ['redis://ann:hunter2@h:1/2', 'redis://ann:***@h:1/2'],
  ['redis://h?db=1&password=hunter2', 'redis://h?***'],
  ['redis://h?password=hunter@2', 'redis://***'],
  ['redis://h:1?password=hunter@2', 'redis://h:***'],
  ['redis://:hun?ter2@h', 'redis://:***'],
  ['redis://:hun,password=ter2@h', 'redis://:***'],
  ['h:1?password=hunter2', 'h:1?***'],
  [
    ' "redis+sentinel://:hunter2@a,b/main?sentinelPassword=x"',
    ' "redis+sentinel://:***@a,b/main?***',
  ],
  ['h:6380,password=hunter2=,ssl=True', 'h:6380,password=***'],
  ['h,ssl=True, Password = hun,ter2', 'h,ssl=True, Password =***'],
  ['h:6380,password=hunter@2,ssl=True', 'h:***'],
  ['password=hunter2,h:6380', 'password=***'],
  ['h:6379', 'h:6379'],
  ['me@work.json', 'me@work.json'],
])('the address %j is shown as %j', (address, shown) => {
  expect(hideCredentials(address)).toBe(shown);
});

test.each([
  'AUTH p',
  '  5 auth ann p',
  'xAUTH p',
  'redis-cli AUTH p',
  '"AUTH" "p',
  '"\\x41UTH" p',
  'HELLO 3 AUTH ann p',
  'acl  setuser ann >p',
  'CONFIG SET maxmemory 1 requirepass p',
  'CONFIG SET primaryauth p',
  'CONFIG SET tls-key-file-pass p',
  'MIGRATE h 1 k 0 5 AUTH2 ann p',
  'SENTINEL SET main auth-pass p',
  'SENTINEL CONFIG SET sentinel-pass p',
  'SET url redis://:p@h',
])('%j is kept out of the history', (line) => {
  expect(isSensitive(line)).toBe(true);
});

test.each(['GET author', 'SET auth:1 x', 'help AUTH', 'CONFIG SET maxmemory 1', 'ACL LIST'])(
  '%j may go into the history',
  (line) => expect(isSensitive(line)).toBe(false),
);
