import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button';

interface Props extends ComponentProps<typeof Button> {
  accept: string;
  onFile: (file: File) => void;
}

export function FileButton({ accept, onFile, ...button }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // The same file can then be chosen again once it is mended.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
