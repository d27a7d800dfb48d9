// Docusaurus would compile an ES module, and all that it imports, anew for each run. CommonJS it leaves to Node.
module.exports = require('./docusaurus.ts').default;
