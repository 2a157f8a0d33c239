// Emscripten's glue calls every method of a Yoga node through one generic function, which converts each
// argument by a table and gathers them in arrays. That costs more than most of those methods do.

/** The maker of those functions, in the minified glue: (name, types, class, WebAssembly function, context). */
const MAKER = 'function ob(a,b,c,d,e){';

// The types are the result's, the receiver's, and then the arguments'. `M.O` is an object's address.
const DIRECT_MAKER = `function ob(name, types, owner, call, context) {
  const generic = makeGeneric(name, types, owner, call, context);
  const isPlain = (type) => /^(void|bool|double|float|int|unsigned int)$/.test(type.name);
  const [result, receiver, ...parameters] = types;
  if (!owner || !/^Node( const)?\\*$/.test(receiver?.name) || !isPlain(result) || parameters.length > 3) return generic;
  if (parameters[0]?.name === 'Node*') {
    return function (child, index) {
      return this.M.O && child?.M?.O ? call(context, this.M.O, child.M.O, index) : generic.apply(this, arguments);
    };
  }
  if (!parameters.every(isPlain)) return generic;
  const isBoolean = result.name === 'bool';
  return function (first, second, third) {
    // The generic function has the errors for a freed node and for missing arguments.
    if (!this.M.O || arguments.length !== parameters.length) return generic.apply(this, arguments);
    const value = call(context, this.M.O, first, second, third);
    return isBoolean ? value !== 0 : value;
  };
}
function makeGeneric(a,b,c,d,e){`;

/** The glue, with the methods of a node that take only numbers and nodes calling WebAssembly directly. */
export function withDirectCalls(glue: string): string {
  if (!glue.includes(MAKER) || !glue.includes('.M.O')) {
    throw new Error('Yoga’s glue has changed: scripts/build/yoga-calls.ts must find its functions anew.');
  }
  return glue.replace(MAKER, () => DIRECT_MAKER);
}
