import type { JSX, Ref } from 'preact';

interface FileInputProps {
  inputRef: Ref<HTMLInputElement>;
  testId: string;
  onFile: (file: File) => void;
}

/** Hidden: a button clicks it. */
export function FileInput({ inputRef, testId, onFile }: FileInputProps): JSX.Element {
  return (
    <input
      ref={inputRef}
      type="file"
      hidden
      data-testid={testId}
      onChange={({ currentTarget: input }) => {
        const file = input.files?.[0];
        // Choosing the same file again, once corrected, must count as a change.
        input.value = '';
        if (file) onFile(file);
      }}
    />
  );
}
