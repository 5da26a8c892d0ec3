import { useEffect } from 'preact/hooks';

/** Runs `prepare` just before the page is printed, however the printing was asked for. */
export function useBeforePrint(prepare: () => void): void {
  useEffect(() => {
    addEventListener('beforeprint', prepare);
    return () => removeEventListener('beforeprint', prepare);
  }, [prepare]);
}
