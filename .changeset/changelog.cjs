// All packages share one version, so a changelog need not list which of its dependencies have moved too.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.replaceAll("\n", "\n  ")}`,
  getDependencyReleaseLine: async () => "",
};
