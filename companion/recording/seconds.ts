/** Sheds what binary arithmetic adds to decimal times: 3 records of 0.1 s last 0.3 s. */
export const roundSeconds = (seconds: number): number => Number(seconds.toFixed(9));
