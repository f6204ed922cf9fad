// What ES2022 has and Safari lacks before 15.4. Excel for Mac runs the add-in on the system's Safari.

function supply(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

function at<T>(this: ArrayLike<T>, index: number): T | undefined {
  const whole = Math.trunc(index) || 0;
  const position = whole < 0 ? this.length + whole : whole;
  return position >= 0 && position < this.length ? this[position] : undefined;
}

const typedArrays = Object.getPrototypeOf(Uint8Array.prototype) as object;
for (const owner of [Array.prototype, String.prototype, typedArrays]) supply(owner, "at", at);
supply(Object, "hasOwn", (owner: object, key: PropertyKey) =>
  Object.prototype.hasOwnProperty.call(owner, key),
);

export {};
