/**
 * Wilder's relative strength index at each close, or null for the first `period` closes. The first
 * averages are plain means, and each later change has a weight of 1 / period.
 */
export function rsi(closes, period) {
  let gain = 0;
  let loss = 0;
  return closes.map((close, index) => {
    if (index === 0) return null;
    const change = close - closes[index - 1];
    const kept = index <= period ? 1 : (period - 1) / period;
    gain = gain * kept + Math.max(change, 0) / period;
    loss = loss * kept + Math.max(-change, 0) / period;
    if (index < period) return null;
    // A price that has never moved is neither oversold nor overbought.
    return gain + loss === 0 ? 50 : 100 * (gain / (gain + loss));
  });
}
