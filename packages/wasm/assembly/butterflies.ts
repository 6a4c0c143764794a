import { addAs, loadAs, storeAs } from './simd';

// The Fourier transforms of the fibres of order 2, 4 and 8, as additions: z = A·u going in, u = Aᵀ·z coming out.
// The matrices A are written out in src/fourier.ts. `at` lists the address of each member's run in the map, and
// component j of the result is at tile + j·step.

function put<T>(at: usize, value: v128, add: bool): void {
  if (add) addAs<T>(at, value);
  else storeAs<T>(at, value);
}

export function into2<T>(at: usize, i: usize, tile: usize, step: usize): void {
  const u0 = loadAs<T>(load<usize>(at) + i);
  const u1 = loadAs<T>(load<usize>(at, 4) + i);
  storeAs<T>(tile, f32x4.add(u0, u1));
  storeAs<T>(tile + step, f32x4.sub(u0, u1));
}

export function outOf2<T>(at: usize, i: usize, tile: usize, step: usize, add: bool): void {
  const z0 = loadAs<T>(tile);
  const z1 = loadAs<T>(tile + step);
  put<T>(load<usize>(at) + i, f32x4.add(z0, z1), add);
  put<T>(load<usize>(at, 4) + i, f32x4.sub(z0, z1), add);
}

/** For four turns the odd part is already one complex number. For two mirrors it splits once more. */
export function into4<T>(at: usize, i: usize, tile: usize, step: usize, cyclic: bool): void {
  const u0 = loadAs<T>(load<usize>(at) + i);
  const u1 = loadAs<T>(load<usize>(at, 4) + i);
  const u2 = loadAs<T>(load<usize>(at, 8) + i);
  const u3 = loadAs<T>(load<usize>(at, 12) + i);
  const even0 = f32x4.add(u0, u2);
  const even1 = f32x4.add(u1, u3);
  const odd0 = f32x4.sub(u0, u2);
  const odd1 = f32x4.sub(u1, u3);
  storeAs<T>(tile, f32x4.add(even0, even1));
  storeAs<T>(tile + step, f32x4.sub(even0, even1));
  storeAs<T>(tile + 2 * step, cyclic ? odd0 : f32x4.add(odd0, odd1));
  storeAs<T>(tile + 3 * step, cyclic ? odd1 : f32x4.sub(odd0, odd1));
}

export function outOf4<T>(at: usize, i: usize, tile: usize, step: usize, cyclic: bool, add: bool): void {
  const z0 = loadAs<T>(tile);
  const z1 = loadAs<T>(tile + step);
  const z2 = loadAs<T>(tile + 2 * step);
  const z3 = loadAs<T>(tile + 3 * step);
  const even0 = f32x4.add(z0, z1);
  const even1 = f32x4.sub(z0, z1);
  const odd0 = cyclic ? z2 : f32x4.add(z2, z3);
  const odd1 = cyclic ? z3 : f32x4.sub(z2, z3);
  put<T>(load<usize>(at) + i, f32x4.add(even0, odd0), add);
  put<T>(load<usize>(at, 4) + i, f32x4.add(even1, odd1), add);
  put<T>(load<usize>(at, 8) + i, f32x4.sub(even0, odd0), add);
  put<T>(load<usize>(at, 12) + i, f32x4.sub(even1, odd1), add);
}

export function into8<T>(at: usize, i: usize, tile: usize, step: usize): void {
  const u0 = loadAs<T>(load<usize>(at) + i);
  const u4 = loadAs<T>(load<usize>(at, 16) + i);
  const u2 = loadAs<T>(load<usize>(at, 8) + i);
  const u6 = loadAs<T>(load<usize>(at, 24) + i);
  const u1 = loadAs<T>(load<usize>(at, 4) + i);
  const u5 = loadAs<T>(load<usize>(at, 20) + i);
  const u3 = loadAs<T>(load<usize>(at, 12) + i);
  const u7 = loadAs<T>(load<usize>(at, 28) + i);
  const even0 = f32x4.add(u0, u4);
  const even1 = f32x4.add(u1, u5);
  const even2 = f32x4.add(u2, u6);
  const even3 = f32x4.add(u3, u7);
  const odd0 = f32x4.sub(u0, u4);
  const odd1 = f32x4.sub(u1, u5);
  const odd2 = f32x4.sub(u2, u6);
  const odd3 = f32x4.sub(u3, u7);
  const sum0 = f32x4.add(even0, even2);
  const sum1 = f32x4.add(even1, even3);
  const difference0 = f32x4.sub(even0, even2);
  const difference1 = f32x4.sub(even1, even3);
  storeAs<T>(tile, f32x4.add(sum0, sum1));
  storeAs<T>(tile + step, f32x4.sub(sum0, sum1));
  storeAs<T>(tile + 2 * step, f32x4.add(difference0, difference1));
  storeAs<T>(tile + 3 * step, f32x4.sub(difference0, difference1));
  storeAs<T>(tile + 4 * step, f32x4.add(odd0, odd2));
  storeAs<T>(tile + 5 * step, f32x4.add(odd1, odd3));
  storeAs<T>(tile + 6 * step, f32x4.sub(odd1, odd3));
  storeAs<T>(tile + 7 * step, f32x4.sub(odd0, odd2));
}

export function outOf8<T>(at: usize, i: usize, tile: usize, step: usize, add: bool): void {
  const z0 = loadAs<T>(tile);
  const z1 = loadAs<T>(tile + step);
  const z2 = loadAs<T>(tile + 2 * step);
  const z3 = loadAs<T>(tile + 3 * step);
  const z4 = loadAs<T>(tile + 4 * step);
  const z5 = loadAs<T>(tile + 5 * step);
  const z6 = loadAs<T>(tile + 6 * step);
  const z7 = loadAs<T>(tile + 7 * step);
  const sum0 = f32x4.add(z0, z1);
  const sum1 = f32x4.sub(z0, z1);
  const difference0 = f32x4.add(z2, z3);
  const difference1 = f32x4.sub(z2, z3);
  const even0 = f32x4.add(sum0, difference0);
  const even1 = f32x4.add(sum1, difference1);
  const even2 = f32x4.sub(sum0, difference0);
  const even3 = f32x4.sub(sum1, difference1);
  const odd0 = f32x4.add(z4, z7);
  const odd1 = f32x4.add(z5, z6);
  const odd2 = f32x4.sub(z4, z7);
  const odd3 = f32x4.sub(z5, z6);
  put<T>(load<usize>(at) + i, f32x4.add(even0, odd0), add);
  put<T>(load<usize>(at, 16) + i, f32x4.sub(even0, odd0), add);
  put<T>(load<usize>(at, 4) + i, f32x4.add(even1, odd1), add);
  put<T>(load<usize>(at, 20) + i, f32x4.sub(even1, odd1), add);
  put<T>(load<usize>(at, 8) + i, f32x4.add(even2, odd2), add);
  put<T>(load<usize>(at, 24) + i, f32x4.sub(even2, odd2), add);
  put<T>(load<usize>(at, 12) + i, f32x4.add(even3, odd3), add);
  put<T>(load<usize>(at, 28) + i, f32x4.sub(even3, odd3), add);
}
