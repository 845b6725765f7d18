// What COMMAND DOCS does not say: which commands get no method, and better syntax for some.

/** Commands without a method, besides the `HELP` sub-commands. */
export const LEFT_OUT = {
  connectionState: `asking auth client|caching client|getredir client|no-evict client|reply
    client|setname client|tracking client|trackinginfo discard exec hello monitor multi psubscribe
    punsubscribe quit readonly readwrite reset script|debug select ssubscribe subscribe sunsubscribe
    unsubscribe unwatch watch`,
  serverInternal: 'debug pfdebug pfselftest psync replconf restore-asking sync',
};

/** Where these commands take a `value`, `element`, `pivot` or `message`, a codec converts it. */
export const CODED = `getset hmset hset hsetnx linsert lpos lpush lpushx lrem lset mset msetnx psetex
  publish rpush rpushx set setex setnx spublish`;

/** How tokens that are several words are spelled as options. */
export const OPTION_NAMES = `absTtl aclCat byLex byScore entriesAdded entriesRead exAt idleTime
  justId keepTtl lastId libraryName maxDeletedId maxLen minMatchLen mkStream noAck noMkStream noSave
  pxAt retryCount storeDist withCode withCoord withDist withHash withMatchLen withScores withValues`;

const LIMIT = '[LIMIT=limit{offset:integer count:integer}]';
const UNIT = 'unit:m/km/ft/mi';
const AREA = `from{(FROMMEMBER=member | FROMLONLAT=longitude:number latitude:number)}
  by{(BYRADIUS=radius:number | BYBOX=width:number height:number) ${UNIT}}`;
const NEAREST = '[(ASC | DESC)] [COUNT=count:integer [ANY]]';
const DETAILS = '[WITHCOORD] [WITHDIST] [WITHHASH]';
const STORE = '[(STORE=store:key | STOREDIST=storeDist:key)]';
const CIRCLE = `radius:number ${UNIT} ${DETAILS} ${NEAREST}`;
const COMBINE = '[WEIGHTS=weights:number*] [AGGREGATE=aggregate:SUM/MIN/MAX]';
const TRIM = '[~=approximate:flag] threshold [LIMIT=limit:integer]';
const READ = '[COUNT=count:integer] [BLOCK=block:integer]';
const BITS = 'encoding offset';
const FIELDS = 'FIELDS=fields#';
const CONDITION = '[(NX | XX | GT | LT)]';

/**
 * Syntax in place of the server's. `TOKEN=name:type` with `*` for many, `#` for many after their
 * count, `+` for many with the token before each; `[optional]`, `(one | other)`, `name{record}`,
 * `name<pairs>`, `name:WORD/WORD`, and a bare `TOKEN` for a flag. The default type is `text`.
 */
export const SYNTAX: Record<string, string> = {
  'acl|log': '[(count:integer | RESET)]',
  'acl|dryrun': 'username command [args*]',
  'acl|setuser': 'username [rules*]',
  bitcount: 'key:key [start:integer end:integer [unit:BYTE/BIT]]',
  bitfield: `key:key operations{(GET=get{${BITS}} | [OVERFLOW=overflow:WRAP/SAT/FAIL]
    (SET=set{${BITS} value:integer} | INCRBY=incrBy{${BITS} increment:integer}))}*`,
  bitfield_ro: `key:key GET=gets{${BITS}}+`,
  bitop: 'operation:AND/OR/XOR/NOT destination:key keys:key*',
  bitpos: 'key:key bit:integer [start:integer [end:integer [unit:BYTE/BIT]]]',
  'client|kill': `filter{[ID=id:integer] [TYPE=type:normal/master/replica/pubsub] [USER=user]
    [ADDR=addr] [LADDR=laddr] [SKIPME=skipMe:yes/no]}`,
  'client|list': '[(TYPE=type:normal/master/replica/pubsub | ID=id:integer*)]',
  'cluster|addslotsrange': 'ranges{first:integer last:integer}*',
  'cluster|delslotsrange': 'ranges{first:integer last:integer}*',
  'cluster|setslot':
    'slot:integer state{(IMPORTING=importing | MIGRATING=migrating | NODE=node | STABLE)}',
  'command|docs': '[names*]',
  'command|getkeys': 'command*',
  'command|getkeysandflags': 'command*',
  'command|info': '[names*]',
  'command|list': '[FILTERBY=filterBy{(MODULE=module | ACLCAT=aclCat | PATTERN=pattern)}]',
  'config|get': 'patterns*',
  'config|set': 'settings<text text>',
  ...each('eval eval_ro', 'script [keys:key#] [args*]'),
  ...each('evalsha evalsha_ro', 'sha [keys:key#] [args*]'),
  ...each('fcall fcall_ro', 'name [keys:key#] [args*]'),
  geoadd: 'key:key [(NX | XX)] [CH] places{longitude:number latitude:number member}*',
  geodist: `key:key member1 member2 [${UNIT}]`,
  georadius: `key:key longitude:number latitude:number ${CIRCLE} ${STORE}`,
  georadius_ro: `key:key longitude:number latitude:number ${CIRCLE}`,
  georadiusbymember: `key:key member ${CIRCLE} ${STORE}`,
  georadiusbymember_ro: `key:key member ${CIRCLE}`,
  geosearch: `key:key ${AREA} ${NEAREST} ${DETAILS}`,
  geosearchstore: `destination:key source:key ${AREA} ${NEAREST} [STOREDIST]`,
  ...each('hset hmset', 'key:key fields<text value>'),
  info: '[section*] [asObject:flag]',
  migrate: `host port:integer key:blank database:integer timeout:integer [COPY] [REPLACE]
    [(AUTH=auth | AUTH2=auth2{username password})] KEYS=keys:key*`,
  'module|load': 'path [args*]',
  'module|loadex': 'path [CONFIG=config{name value}+] [ARGS=args*]',
  ...each('mset msetnx', 'values<key value>'),
  pfadd: 'key:key elements*',
  'pubsub|numsub': 'channels*',
  'pubsub|shardnumsub': 'channels*',
  ...each('replicaof slaveof', 'host port'),
  xadd: `key:key [NOMKSTREAM] [(MAXLEN=maxLen:announcement | MINID=minId:announcement)
    [~=approximate:flag] (maxLen:integer | minId) [LIMIT=limit:integer]] id fields<text text>`,
  xautoclaim: 'key:key group consumer minIdleTime:integer start [COUNT=count:integer] [JUSTID]',
  'xinfo|stream': 'key:key [FULL [COUNT=count:integer]]',
  xpending: 'key:key group [[IDLE=idle:integer] start end count:integer [consumer]]',
  xread: `${READ} STREAMS=streams<key text columns>`,
  xreadgroup: `GROUP=group consumer ${READ} [NOACK] STREAMS=streams<key text columns>`,
  xtrim: `key:key strategy:MAXLEN/MINID ${TRIM}`,
  zadd: 'key:key [(NX | XX)] [(GT | LT)] [CH] [INCR] scores<text number flipped>',
  zincrby: 'key:key increment:number member',
  ...each('zinter zunion', `keys:key# ${COMBINE} [WITHSCORES]`),
  ...each('zinterstore zunionstore', `destination:key keys:key# ${COMBINE}`),
  zrangebyscore: `key:key min max [WITHSCORES] ${LIMIT}`,
  zrevrangebyscore: `key:key max min [WITHSCORES] ${LIMIT}`,
  ...each('zcount zremrangebyscore', 'key:key min max'),
};

/** Hash-field expiry, which came in Redis 7.4. */
export const FIELD_EXPIRY: Record<string, string> = {
  hexpire: `key:key seconds:integer ${CONDITION} ${FIELDS}`,
  hpexpire: `key:key milliseconds:integer ${CONDITION} ${FIELDS}`,
  hexpireat: `key:key unixTimeSeconds:integer ${CONDITION} ${FIELDS}`,
  hpexpireat: `key:key unixTimeMilliseconds:integer ${CONDITION} ${FIELDS}`,
  ...each('httl hpttl hexpiretime hpexpiretime hpersist', `key:key ${FIELDS}`),
};

function each(names: string, syntax: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, syntax]));
}
