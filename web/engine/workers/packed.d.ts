// A binary, gzipped and in base64, which the build makes.
declare module 'packed:*' {
  const packed: string;
  export default packed;
}
