// The one search over atom pairs, which gives each its distance class and its features.
import { AtomType, InteractionType, type ContactRun, type PairVisitor, type Scene } from '@tangere/core';
import { DISTANCE_CLASSES, DistanceClass, DistanceClassifier, PairScope } from '@tangere/arpeggio-geometry';
import { Condition, FEATURES, FeatureTests, playsRole, type FeatureParams } from './features.js';

/** In an atom's role bits, bit `f` is the first role of feature `f`, and this many places up is its second. */
const SECOND = 15;
/** Metals coordinate even where they clash. */
const DESPITE_CLASH = 1 << FEATURES.findIndex(({ type }) => type === InteractionType.MetalCoordination);

export const ATOM_PAIR_TYPES: readonly InteractionType[] = [
  ...new Set(FEATURES.map(({ type }) => type)),
  ...DISTANCE_CLASSES,
];

interface Roles {
  readonly bits: Int32Array;
  /** The bits that any atom has. */
  readonly present: number;
}

function roleBitsOf(type: AtomType, element: number): number {
  let bits = 0;
  FEATURES.forEach(({ first, second }, feature) => {
    if (playsRole(first, type, element)) bits |= 1 << feature;
    if (playsRole(second, type, element)) bits |= 1 << (feature + SECOND);
  });
  return bits;
}

function rolesOf({ atomTypes, system }: Scene): Roles {
  const { elements } = system.data.atoms;
  const bits = system.memory.int32(elements.length);
  // A structure has few distinct kinds of atom, so the last answers are kept by hash: type, element and bits.
  const recent = system.memory.int32(3 * 256);
  let present = 0;
  for (let atom = 0; atom < bits.length; atom++) {
    const type = atomTypes[atom] | 0;
    const slot = 3 * (Math.imul(type + elements[atom], 0x9e3779b1) >>> 24);
    if (recent[slot] !== type || recent[slot + 1] !== elements[atom]) {
      recent[slot] = type;
      recent[slot + 1] = elements[atom];
      present |= recent[slot + 2] = roleBitsOf(type, elements[atom]);
    }
    bits[atom] = recent[slot + 2];
  }
  return { bits, present };
}

class AtomPairs {
  readonly #run: ContactRun<FeatureParams>;
  readonly #roles: Roles;
  readonly #scope: PairScope;
  readonly #classifier: DistanceClassifier;
  readonly #tests: FeatureTests;
  /** By feature. */
  readonly #limits: Float64Array;

  constructor(run: ContactRun<FeatureParams>) {
    const { scene, params, judge } = run;
    this.#run = run;
    this.#roles = scene.memo(rolesOf, rolesOf);
    this.#scope = new PairScope(scene, params);
    this.#classifier = new DistanceClassifier(scene, params.vdwCompFactor, judge);
    this.#tests = new FeatureTests(run);
    this.#limits = Float64Array.from(FEATURES, ({ limits }) => params[limits].distanceMax);
  }

  /** One search for all that is wanted and can occur, no wider than that needs. */
  scanTogether(): void {
    const run = this.#run;
    const { bits, present } = this.#roles;
    const possible = present & (present >> SECOND);
    let features = 0;
    FEATURES.forEach(({ type }, feature) => (features |= run.wants(type) ? possible & (1 << feature) : 0));
    const withClasses = run.wants(...DISTANCE_CLASSES);
    if (features === 0 && !withClasses) return;
    const [first, second] = this.#scope.sides(
      run.selections,
      withClasses ? undefined : bits,
      features | (features << SECOND),
    );
    run.scan({
      types: ATOM_PAIR_TYPES,
      first: { name: 'heavy atom', sites: first },
      second: second && { name: 'heavy atom', sites: second },
      distanceMax: this.#radius(features, withClasses),
      acrossResidues: true,
      test: this.#test(features, withClasses),
    });
  }

  /** The same contacts from a search for each rule, so that an explanation can say who takes part in which. */
  scanSeparately(): void {
    const run = this.#run;
    const scope = this.#scope;
    const { bits } = this.#roles;
    FEATURES.forEach(({ type, first, second }, feature) => {
      if (!run.wants(type)) return;
      const bit = 1 << feature;
      run.scan({
        types: [type],
        first: { name: first.name, sites: scope.heavyAtoms(undefined, bits, bit) },
        second:
          second === first ? undefined : { name: second.name, sites: scope.heavyAtoms(undefined, bits, bit << SECOND) },
        distanceMax: this.#radius(bit, false),
        test: this.#test(bit, false),
      });
    });
    if (!run.wants(...DISTANCE_CLASSES)) return;
    run.scan({
      types: DISTANCE_CLASSES,
      first: { name: 'heavy atom', sites: scope.heavyAtoms() },
      distanceMax: this.#radius(0, true),
      test: this.#test(0, true),
    });
  }

  #radius(features: number, withClasses: boolean): number {
    const { scene, params } = this.#run;
    let radius = 0;
    let followsRadii = withClasses;
    FEATURES.forEach(({ condition }, feature) => {
      if ((features & (1 << feature)) === 0) return;
      radius = Math.max(radius, this.#limits[feature]);
      // The water rule goes by radii, whatever the feature's own limit.
      if (condition === Condition.Hydrogen || condition === Condition.Polar) {
        followsRadii ||= scene.atomsWith(AtomType.Water).length > 0;
      }
    });
    if (followsRadii) radius = Math.max(radius, this.#classifier.longestTouchingDistance());
    return Math.min(radius, params.pairCutoff);
  }

  #test(features: number, withClasses: boolean): PairVisitor {
    const { contacts, judge } = this.#run;
    const { explaining } = judge;
    const { bits } = this.#roles;
    const scope = this.#scope;
    const classifier = this.#classifier;
    const tests = this.#tests;
    const limits = this.#limits;
    const conditions = Uint8Array.from(FEATURES, ({ condition }) => condition);
    const featureCodes = Uint8Array.from(FEATURES, ({ type }) => contacts.type(type));
    const classCodes = Int8Array.from(DISTANCE_CLASSES, (type) => (this.#run.wants(type) ? contacts.type(type) : -1));

    return (a, b, distanceSq) => {
      const forth = bits[a] & (bits[b] >> SECOND) & features;
      const back = bits[b] & (bits[a] >> SECOND) & features;
      let fitting = forth | back;
      if (fitting === 0 && !withClasses) return;
      if (explaining)
        judge.consider(withClasses ? InteractionType.VanDerWaals : FEATURES[31 - Math.clz32(features)].type, a, b);
      if (!judge.holds('in different residues that no peptide bond joins', scope.areApart(a, b))) return;
      if (!judge.holds('not in different conformers', scope.coexist(a, b))) return;

      if (withClasses) {
        const found = classifier.classify(a, b, distanceSq);
        if (found !== DistanceClass.Proximal && classCodes[found] >= 0)
          contacts.add(classCodes[found], a, b, distanceSq);
      }
      if ((fitting & ~DESPITE_CLASH) !== 0 && !judge.holds('no clash', !classifier.clashes(a, b, distanceSq))) {
        fitting &= DESPITE_CLASH;
      }
      for (; fitting !== 0; fitting &= fitting - 1) {
        const bit = fitting & -fitting;
        const feature = 31 - Math.clz32(bit);
        const condition = conditions[feature];
        // Without a condition on hydrogens or angles, the other way round would only repeat the test.
        const triesBack =
          (back & bit) !== 0 &&
          ((forth & bit) === 0 || (condition !== Condition.None && condition !== Condition.Polar));
        if (
          ((forth & bit) !== 0 && tests.passes(FEATURES[feature], a, b, distanceSq, limits[feature])) ||
          (triesBack && tests.passes(FEATURES[feature], b, a, distanceSq, limits[feature]))
        ) {
          contacts.add(featureCodes[feature], a, b, distanceSq);
        }
      }
    };
  }
}

export function findAtomPairs(run: ContactRun<FeatureParams>): void {
  if (!run.wants(...ATOM_PAIR_TYPES)) return;
  const pairs = new AtomPairs(run);
  if (run.judge.explaining) pairs.scanSeparately();
  else pairs.scanTogether();
}
