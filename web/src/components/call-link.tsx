import type { ReactNode } from 'react';
import { usePhone } from './use-phone';

/** A number with an extension or a note is left as text, because its digits alone would ring someone else. */
const PLAIN_NUMBER = /^\+?1?[ .-]?\(?\d{3}\)?[ .-]?\d{3}[ .-]?\d{4}$/;

/** A telephone number, which a phone dials at a tap. */
export function CallLink({ number }: { number: string }): ReactNode {
  const dials = usePhone() && PLAIN_NUMBER.test(number);
  return dials ? <a href={`tel:${number.replace(/[^\d+]/g, '')}`}>{number}</a> : number;
}
