// 0.29.0 is the release that accepts both React 18.2 and 18.3. Later ones add deprecation warnings, which
// would print over apps that never saw them under Ink.
module.exports = require('react-reconciler');
