// Docusaurus would compile an ES module, and all that it imports, anew for each run. CommonJS it leaves to Node.
// biome-ignore lint/correctness/useImportExtensions: This file is copied as it is, to beside the built one.
module.exports = require('./docusaurus.js').default;
