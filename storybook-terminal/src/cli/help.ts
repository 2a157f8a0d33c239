export const HELP = `Browse, test and take pictures of terminal components.

Usage
  inkpaw-storybook [folder]          Browse the stories, with controls, an inspector and reloading
  inkpaw-storybook test [folder]     Run each story and its play, and compare the screen with its snapshot
  inkpaw-storybook export [folder]   Write an SVG of each story, and an HTML gallery

Stories are the *.stories.{tsx,ts,jsx,js} files under the folder, which is . by default.

Options of all three
  --story ID       Only this story, such as forms-button--primary. * matches anything. May be repeated.
                   The browser lists every story, and opens on this one.

Options of test
  -u, --update     Rewrite the snapshots that differ, and remove those whose story is gone
  --ci             Fail when a snapshot is missing, instead of writing it. The default in CI; --no-ci undoes it.
  --matrix         Also run and audit each story dark, light, at 16 colours, under NO_COLOR, at 40 columns
                   and for a screen reader
  --junit FILE     Write a JUnit XML report
  --timeout MS     How long a story may take (10000)

Options of export
  --out DIR        Where the pictures go (required)
  --theme NAME     dark (the default) or light
  --no-gallery     Leave out index.html
  --timeout MS     How long a story may take (10000)

  -h, --help       Show this text
  -v, --version    Show the version

The exit status is 0 on success, 1 if a story failed, and 2 if the command could not run.
`;
