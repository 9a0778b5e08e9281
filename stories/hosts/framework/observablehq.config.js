export default {
  title: "Split communities",
  root: "src",
  // The default is a typeface from another host.
  globalStylesheets: [],
  footer: "",
};
