import type { JSX } from 'preact';

/** What has just gone wrong, if anything has. */
export const Problem = ({ text }: { text: string | undefined }): JSX.Element | null =>
  text ? (
    <p class="callout warning" role="alert">
      {text}
    </p>
  ) : null;

export const paragraphs = (texts: readonly string[], className?: string): JSX.Element[] =>
  texts.map((text, index) => (
    <p key={index} class={className}>
      {text}
    </p>
  ));
