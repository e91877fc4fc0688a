// The build copies the package's file here.
export * from "@viz-js/viz";
